<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Current;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Value;

/** HTML, cleaned by `wp_kses_post()` or Moodle's `clean_text()`. */
final class RichTextField extends TextField
{
    public function read(mixed $sent, mixed $stored, Context $context): string
    {
        $html = parent::read($sent, $stored, $context);
        $clean = Current::storage()->cleanHtml($html);
        // Mending a typo must not cost the text an embed that the host's own editor let in.
        $lost = array_intersect(array_diff(self::tagsIn($html), self::tagsIn($clean)), self::tagsIn(Value::text($stored)));
        return $lost === [] ? $clean : throw Invalid::value('kit.check.markup', ['tags' => implode(', ', $lost)]);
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

    /** @return array<string> */
    private static function tagsIn(string $html): array
    {
        preg_match_all('/<([a-z][a-z\d-]*)/', strtolower($html), $found);
        return array_unique($found[1]);
    }
}
