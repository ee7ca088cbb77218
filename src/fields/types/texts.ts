import { toText } from '../../lib/values.ts';
import { ColorCell } from '../cells/color.tsx';
import { checkColor, checkEmail, checkOtp, checkText, checkUrl } from '../checks.ts';
import { heavy } from '../controls/heavy.tsx';
import { OtpField } from '../controls/otp.tsx';
import { ColorField, TextareaField, textField, withSixDigits } from '../controls/text.tsx';
import type { BuiltInType, Check } from '../field-type.ts';
import { SHOWN } from '../shown/index.ts';

/** Of an empty editor with its toolbar. */
const RICH_TEXT_HEIGHT = 'h-[calc(--spacing(41)+3px)]';

function line(type: string, check?: Check): BuiltInType {
  return {
    Control: textField(type),
    check: (value, context) => check?.(value, context) ?? checkText(value, context),
  };
}

const textarea: BuiltInType<'rows'> = {
  defaults: () => ({ rows: 4 }),
  Control: TextareaField,
  check: checkText,
  layout: 'wide',
};

const color: BuiltInType = {
  initial: (sent) => withSixDigits(toText(sent)),
  Control: ColorField,
  check: checkColor,
  Cell: ColorCell,
};

const otp: BuiltInType<'maxLength' | 'pattern'> = {
  defaults: () => ({ maxLength: 6, pattern: 'digits' }),
  Control: OtpField,
  check: checkOtp,
  isSecret: true,
};

const richtext: BuiltInType = {
  ...SHOWN.html,
  Control: heavy(() => import('../controls/rich-text.tsx'), RICH_TEXT_HEIGHT),
  check: checkText,
  layout: 'wide',
};

const phone: BuiltInType<'defaultCountry'> = {
  defaults: ({ country = 'BR' }) => ({ defaultCountry: country }),
  Control: heavy(() => import('../controls/phone.tsx')),
  isAdvisory: true,
};

const document: BuiltInType<'documentType' | 'documentScope' | 'documentMasks'> = {
  defaults: () => ({ documentType: 'generic', documentScope: 'any', documentMasks: {} }),
  Control: heavy(() => import('../controls/document.tsx')),
  isAdvisory: true,
};

/** True while one is stored and kept, text for a new one, and null to clear it. */
const storedSecret: BuiltInType = {
  initial: (sent) => !['', '0', 'false'].includes(toText(sent)),
  Control: heavy(() => import('../controls/stored-secret.tsx')),
  isEmpty: (value) => !value,
  check: (value, context) => (value === true ? undefined : checkText(value, context)),
  isSecret: true,
  isWriteOnly: true,
};

export const TEXTS = {
  text: { ...SHOWN.text, ...line('text') },
  email: line('email', checkEmail),
  url: line('url', checkUrl),
  password: { ...SHOWN.password, ...line('password') },
  stored_secret: storedSecret,
  textarea,
  color,
  otp,
  richtext,
  phone,
  document,
};
