import {
  IconBooks,
  IconBriefcase,
  IconBuilding,
  IconCalendar,
  IconChalkboard,
  IconDoor,
  IconSchool,
  IconStairs,
} from '@tabler/icons-react';
import type { Feature } from '@/registry/feature';

export default {
  entities: {
    classes: { icon: IconChalkboard },
    teachers: { icon: IconSchool },
    staff: { icon: IconBriefcase },
    academic_years: { icon: IconCalendar, isSetUp: true },
    departments: { icon: IconBuilding, isSetUp: true },
    grades: { icon: IconStairs, isSetUp: true },
    rooms: { icon: IconDoor, isSetUp: true },
    curricula: { icon: IconBooks, isSetUp: true },
  },
} satisfies Feature;
