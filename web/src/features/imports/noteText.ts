import { serverText } from '@/i18n/serverText';
import type { Note } from './types';

/** An error, a warning or a remark about a file, in the user's words. */
export const noteText = (note: Note) => serverText(note) ?? note.message;
