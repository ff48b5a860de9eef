import { Avatar } from '@mantine/core';

const colours = ['brand', 'blue', 'grape', 'orange', 'indigo', 'green'];

/** A decoration beside a name, in a colour that the name decides. */
export function Initials({ name, size = 32 }: { name: string; size?: number }) {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? [];
  // Two Arabic initials would join up and read as a word.
  const letters = words.slice(0, /\p{Script=Arabic}/u.test(name) ? 1 : 2).map((word) => [...word][0]);
  const sum = [...name].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return (
    <Avatar size={size} color={colours[sum % colours.length]} aria-hidden>
      {letters.join('').toUpperCase() || '?'}
    </Avatar>
  );
}
