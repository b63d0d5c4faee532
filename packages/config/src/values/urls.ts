/** Puts `***` for the password of each URL in the text, as `hg paths` does. */
export function withoutPasswords(text: string): string {
  return text.replace(/(?<=:\/\/[^/:]{0,256}:)[^/]+(?=@)/g, "***");
}
