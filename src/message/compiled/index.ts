// Code that is made at run time, for speed alone. One function for all classes would see every shape at each place,
// and the engine could assume nothing, so each class gets its own accessors, constructor and validator. The properties
// and literals that a program keeps using get an encoder too. A literal is copied into one small record, a draft,
// which becomes an instance only if it is read; that halves the time to build and encode a message. Answers to a class
// of request, and the plain data of the AVPs that keep coming, have their own functions too.
//
// Only the package's own text and numbers go into such code (specialize.ts). Each piece has a general counterpart that
// takes over for whatever is unusual, and for everything under --disallow-code-generation-from-strings.
export { isSound } from "./validator.js";
