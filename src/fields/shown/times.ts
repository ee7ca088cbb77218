import { readMoment, toIsoText, type Moment } from '../../i18n/core/time.ts';
import { toNumber, toText } from '../../lib/values.ts';
import { clockText, timeText, type TimeStyle } from '../../ui/time.tsx';
import { ValueCell } from '../cells/plain.tsx';
import type { Context, ShownType } from '../field-type.ts';
import { plainValue } from '../plain-value.ts';

export function shownTime(usual: TimeStyle): ShownType {
  /** Gives what `use` makes of a moment. Other text stays as it came. */
  const ofMoment =
    <Result>(use: (moment: Moment, style: TimeStyle, context: Context) => Result) =>
    (value: unknown, context: Context): Result | string => {
      const plain = plainValue(value, context);
      // PHP hosts store "never" as zero.
      if (toNumber(plain) === 0) return '';
      const moment = readMoment(plain);
      return moment
        ? use(moment, (context.props.timestampFormat ?? usual) as TimeStyle, context)
        : usual === 'time'
          ? clockText(plain, context)
          : toText(plain);
    };

  return {
    Cell: ValueCell,
    text: ofMoment(timeText),
    searchText: ofMoment((moment, style, context) =>
      [
        timeText(moment, style, context),
        // What the tooltip says, and what the backend wrote where no zone can have changed it.
        style === 'relative' ? timeText(moment, 'date', context) : '',
        moment.kind === 'instant' ? '' : toIsoText(moment),
      ].join(' '),
    ),
    sortKey: ofMoment(({ date }) => date.getTime()),
    exported: ofMoment((moment, style, { format }) => ({
      date: format.wallClock(moment).slice(0, style === 'date' || moment.kind === 'day' ? 10 : 19),
    })),
  };
}
