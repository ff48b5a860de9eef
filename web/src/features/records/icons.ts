import {
  IconAddressBook,
  IconBackpack,
  IconBooks,
  IconBriefcase,
  IconBuilding,
  IconCalendar,
  IconChalkboard,
  IconDoor,
  IconFolder,
  IconHeartHandshake,
  IconSchool,
  IconStairs,
} from '@tabler/icons-react';

const icons = new Map(
  Object.entries({
    students: IconBackpack,
    referents: IconHeartHandshake,
    classes: IconChalkboard,
    teachers: IconSchool,
    staff: IconBriefcase,
    academic_years: IconCalendar,
    departments: IconBuilding,
    grades: IconStairs,
    rooms: IconDoor,
    curricula: IconBooks,
    users: IconAddressBook,
  }),
);

export const iconOf = (entity: string) => icons.get(entity) ?? IconFolder;
