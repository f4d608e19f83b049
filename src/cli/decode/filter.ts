import { AVP_SESSION_ID } from "../../constants/index.js";
import type { Dictionary, Message } from "../../message/index.js";
import { isLinkCommand, parseApplication, parseCommand, soundValue } from "../names.js";

export interface FilterOptions {
  session?: string[];
  command?: string[];
  application?: string[];
  subscriber?: string[];
  failed?: boolean;
  watchdog?: boolean;
}

/** @param session That of the message's transaction, for an answer that leaves it out. */
export type MessageFilter = (message: Message, session?: string) => boolean;

/** The filters that need no later message. A message passes if it matches one value of each option that was given. */
export function messageFilter(options: FilterOptions, dictionary: Dictionary): MessageFilter {
  const commands = options.command?.flatMap((text) => parseCommand(text, dictionary));
  const applications = options.application?.map(parseApplication);
  return (message, session) => {
    const { commandCode, isRequest, applicationId } = message.header;
    return (
      (options.watchdog !== false || !isLinkCommand(message)) &&
      (commands?.some((each) => each.code === commandCode && (each.isRequest ?? isRequest) === isRequest) ?? true) &&
      (applications?.includes(applicationId) ?? true) &&
      (options.session?.some((text) => (soundValue<string>(message, AVP_SESSION_ID) ?? session)?.includes(text)) ??
        true)
    );
  };
}
