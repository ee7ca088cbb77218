<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Current;
use Lodger\Forms\Context;

/** HTML, cleaned by `wp_kses_post()` or Moodle's `clean_text()`. */
final class RichTextField extends TextField
{
    public function read(mixed $sent, mixed $stored, Context $context): string
    {
        return Current::storage()->cleanHtml(parent::read($sent, $stored, $context));
    }

    protected function usualLook(): array
    {
        return ['variant' => 'html'];
    }

    protected function hasColumn(): bool
    {
        return false;
    }

    protected function lacks(): array
    {
        return self::STRUCTURED;
    }
}
