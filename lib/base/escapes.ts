/** What a backslash and one of these stand for in a Python string. */
export const PYTHON_ESCAPES: Record<string, string> = {
  "\n": "",
  "\r\n": "",
  "'": "'",
  '"': '"',
  "\\": "\\",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
