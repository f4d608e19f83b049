/** The exit codes that all subcommands share. */
export const EXIT = {
  ok: 0,
  /** The command ran and the outcome is negative: an answer is no success, a message is invalid, nothing matched. */
  negative: 1,
  /** An argument or an input file cannot be used. */
  usage: 2,
  /** The peer could not be reached, refused the connection, or did not answer. */
  unreachable: 3,
  /** A bug in the command (EX_SOFTWARE of sysexits.h). */
  internal: 70,
  /** The output's reader left before the end. A shell gives the same code to a program that SIGPIPE ends. */
  outputClosed: 141,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
