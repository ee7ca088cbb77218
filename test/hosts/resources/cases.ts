const tooShort = /too short/;
const tooLong = /4/;

/** What is typed into each field of the form at `/checks`, and what is wrong with it. The browser and the server must agree. */
export const CASES = {
  required: [['', /required/], ['  ', /required/], ['0'], ['x']],
  length: [[''], ['a', tooShort], ['ab'], ['abcd'], ['abcde', tooLong], ['🎂🎂🎂🎂'], ['🎂', tooShort]],
  pattern: [[''], ['Ab1'], ['1', /Letters/], ['ab12', /Letters/], ['é1', /Letters/]],
  email: [[''], ['a@b'], ['zoë@example.org'], ['a', /email/], ['a@b@c', /email/], ['a b@c', /email/]],
  url: [
    [''],
    ['https://example.org/a?b#c'],
    ['example.org', /address/],
    ['javascript://x/%0aalert(1)', /address/],
    ['https://', /address/],
  ],
  int: [['6'], ['1'], [''], ['10'], ['0', /1/], ['999', /10/], ['1.5', /whole/], ['x', /number/]],
  float: [[''], ['-0.5'], ['2.25'], ['2.2501', /2\.25/], ['-0.51', /0\.5/], ['x', /number/]],
  textarea: [[''], ['a\nb'], ['a\nbc', /3/]],
  // Required beside an `int` above 5.
  conditional: [['', /required/], [''], [''], ['x'], [''], ['x'], [''], ['']],
};
