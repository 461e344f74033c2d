import { defineParameterType } from "@cucumber/cucumber";

/** `{code}` is program text between backquotes, taken as it stands. */
defineParameterType({ name: "code", regexp: /`([^`]*)`/, transformer: (text?: string) => text ?? "" });

/** `{text}` is a JSON string, for text whose blanks and control characters matter. */
defineParameterType({
  name: "text",
  regexp: /"(?:[^"\\]|\\.)*"/,
  transformer: (text: string) => JSON.parse(text) as string,
});
