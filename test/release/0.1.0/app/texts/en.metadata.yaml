rooms:
  empty:
    context: Shown in place of the list
    maxChars: 40
