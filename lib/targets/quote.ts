/**
 * A string literal that means the same in Python, JavaScript and JSON. Characters that are invisible,
 * end a line or reorder the text around them are escaped, so the code reads as it runs. So is `<`,
 * which could end a page's script element.
 */
export function quote(text: string): string {
  if (/^[\w .\-/@]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    /[<\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * Text of any number of lines as comments that start with `sign`, after an empty line. Nothing in it
 * can end a comment or a page's script element, or reorder the text around it.
 */
export function commented(text: string, sign: string): string {
  const lines = text.trim().split(/\r\n?|[\n\u2028\u2029]/).map((line) =>
    line.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, " ").replace(/<(?=\/?script|!--)/gi, "< ")
  );
  return `\n${lines.map((line) => `${sign} ${line}`.trimEnd()).join("\n")}\n`;
}
