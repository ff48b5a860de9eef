import { born, withHint } from '@/records/hints';

interface Line {
  studentName: string | null;
  studentNumber: string | null;
  dateOfBirth?: string | null;
}

/** Adds a number, or else the date of birth, to each name that several lines share. */
export function toldApart<T extends Line>(lines: T[]): T[] {
  const counts = new Map<string | null, number>();
  for (const { studentName } of lines) counts.set(studentName, (counts.get(studentName) ?? 0) + 1);
  return lines.map((line) =>
    line.studentName && counts.get(line.studentName) !== 1
      ? { ...line, studentName: withHint(line.studentName, line.studentNumber ?? born(line.dateOfBirth)) }
      : line,
  );
}
