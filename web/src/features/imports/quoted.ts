/** A text in the server's quotation marks, as part of a pattern. */
export const quoted = String.raw`"(?:[^"\\]|\\.)*"`;

export function unquote(text: string): string {
  try {
    return JSON.parse(text);
  } catch {
    // The server has a few escapes that JSON lacks.
    return text.slice(1, -1);
  }
}

export const quotedIn = (message: string) => (message.match(new RegExp(quoted, 'g')) ?? []).map(unquote);

/** Keeps what a user wrote from reordering the sentence around it. */
export const isolated = (text: string) => `\u2068${text}\u2069`;
