<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Forms\Context;
use Lodger\Invalid;

/** A one-time code, of six digits by default. */
final class OtpField extends TextField
{
    private int $length = 6;
    private bool $hasLetters = false;

    /**
     * How long it is, and whether it may hold letters.
     *
     * @param ?int $groupSize Shows it in groups of this many.
     */
    public function code(int $length, bool $letters = false, ?int $groupSize = null): self
    {
        [$this->length, $this->hasLetters] = [$length, $letters];
        $this->set('pattern', $letters ? 'alphanumeric' : 'digits');
        return $this->set('maxLength', $length)->set('groupSize', $groupSize);
    }

    public function read(mixed $sent, mixed $stored, Context $context): string
    {
        $code = parent::read($sent, $stored, $context);
        $fits = strlen($code) === $this->length && ($this->hasLetters ? ctype_alnum($code) : ctype_digit($code));
        $message = $this->hasLetters ? 'form.check.otp.alphanumeric' : 'form.check.otp.digits';
        return $code === '' || $fits ? $code : throw Invalid::value($message, ['limit' => $this->length]);
    }

    protected function hasColumn(): bool
    {
        return false;
    }
}
