// What each component of a picture stands for, in the ISO calendar and in English.

export interface Component {
  needs?: 'hasDate' | 'hasTime';
  defaultToken: string;
  number?(clock: Date): number;
  /** Its name, and then shorter forms of that. */
  names?(clock: Date): string[];
}

const DAY = 86_400_000;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = [
  'Monday Mon M',
  'Tuesday Tues Tue Tu',
  'Wednesday Weds Wed W',
  'Thursday Thurs Thur Thu Th',
  'Friday Fri F',
  'Saturday Sat Sa',
  'Sunday Sun Su',
];

const dayOfWeek = (clock: Date): number => clock.getUTCDay() || 7;
const dayOfYear = (clock: Date): number => (clock.getTime() - new Date(clock).setUTCMonth(0, 1)) / DAY + 1;
/** A week belongs to the year that its Thursday is in. */
const thursdayOf = (clock: Date): Date => new Date(clock.getTime() + (4 - dayOfWeek(clock)) * DAY);

/** As in the W3C's tests, the last days of a month do not begin the first week of the next. */
function weekOfMonth(clock: Date): number {
  const thursday = clock.getUTCDate() + 4 - dayOfWeek(clock);
  return Math.ceil((thursday > 0 ? thursday : thursdayOf(clock).getUTCDate()) / 7);
}

const ofDate = (number: Component['number'], defaultToken = '1'): Component => ({
  needs: 'hasDate',
  defaultToken,
  number,
});
const ofTime = (number: Component['number'], defaultToken = '1'): Component => ({
  needs: 'hasTime',
  defaultToken,
  number,
});

/** Fractions of a second and time zones have rules of their own. */
export const COMPONENTS: Record<string, Component> = {
  Y: ofDate((clock) => Math.abs(clock.getUTCFullYear())),
  M: { ...ofDate((clock) => clock.getUTCMonth() + 1), names: (clock) => [MONTHS[clock.getUTCMonth()] as string] },
  D: ofDate((clock) => clock.getUTCDate()),
  d: ofDate(dayOfYear),
  F: { ...ofDate(dayOfWeek, 'n'), names: (clock) => (DAYS[dayOfWeek(clock) - 1] as string).split(' ') },
  W: ofDate((clock) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7)),
  w: ofDate(weekOfMonth),
  H: ofTime((clock) => clock.getUTCHours()),
  h: ofTime((clock) => clock.getUTCHours() % 12 || 12),
  m: ofTime((clock) => clock.getUTCMinutes(), '01'),
  s: ofTime((clock) => clock.getUTCSeconds(), '01'),
  f: { needs: 'hasTime', defaultToken: '1' },
  P: {
    needs: 'hasTime',
    defaultToken: 'n',
    names: (clock) => (clock.getUTCHours() < 12 ? ['A.M.', 'Am', 'A'] : ['P.M.', 'Pm', 'P']),
  },
  E: { needs: 'hasDate', defaultToken: 'N', names: (clock) => [clock.getUTCFullYear() > 0 ? 'AD' : 'BC'] },
  C: { defaultToken: 'N', names: () => ['AD'] },
  Z: { defaultToken: '01:01' },
  z: { defaultToken: '01:01' },
};
