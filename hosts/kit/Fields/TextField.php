<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Forms\Pattern;
use Lodger\Invalid;
use Lodger\Text;
use Lodger\Value;
use Stringable;

/** Text. Empty is `''`. */
class TextField extends Field
{
    /** What each component takes, and what to say otherwise. */
    private const SHAPES = [
        'email' => ['/^[^\s@]+@[^\s@]+$/uD', 'form.check.email'],
        'url' => ['#^(?!(?:javascript|vbscript|data):)[a-z][a-z\d+.-]*://[^\s/?\#<>]+(?:[/?\#][^\r\n]*)?$#iuD', 'form.check.url'],
        'color' => ['/^#[\da-f]{6}$/iD', 'form.check.color'],
        'slug' => ['/^[a-z\d]+(?:-[a-z\d]+)*$/D', 'form.check.slug'],
        'phone' => ['/^\+[1-9]\d{6,14}$/D', 'form.check.phone'],
    ];

    /** @var array{minLength?: int, maxLength?: int, pattern?: string, patternMessage?: string} */
    private array $validation = [];

    /** The fewest characters, if it is filled in. */
    public function minLength(int $length): static
    {
        $this->validation['minLength'] = $length;
        return $this;
    }

    /** The most characters. */
    public function maxLength(int $length): static
    {
        $this->validation['maxLength'] = $length;
        return $this;
    }

    /** A regular expression that it must match, such as `/^[A-Z]{3}$/`, and what to say if it does not. */
    public function pattern(string $pattern, string|Stringable $message = ''): static
    {
        new Pattern($pattern);
        $this->validation = ['pattern' => $pattern, 'patternMessage' => (string) $message] + $this->validation;
        return $this;
    }

    public function read(mixed $sent, mixed $stored, Context $context): string
    {
        $text = self::textOf($sent);
        if ($this->isEmpty($text)) {
            return '';
        }
        // A form with a file sends each line break as CRLF.
        $text = str_contains(Value::text($stored), "\r\n") ? $text : str_replace("\r\n", "\n", $text);
        $shape = self::SHAPES[$this->component] ?? null;
        $rules = $this->validation + ['minLength' => 0, 'maxLength' => PHP_INT_MAX, 'pattern' => '', 'patternMessage' => ''];
        return match (true) {
            $shape !== null && preg_match($shape[0], $text) !== 1 => throw Invalid::value($shape[1]),
            Value::length($text) < $rules['minLength']
                => throw Invalid::value('form.check.min_length', ['limit' => $rules['minLength']]),
            Value::length($text) > $rules['maxLength']
                => throw Invalid::value('form.check.max_length', ['limit' => $rules['maxLength']]),
            !(new Pattern($rules['pattern']))->matches($text)
                => throw new Invalid(['' => $rules['patternMessage'] ?: Text::get('form.check.pattern')]),
            default => $text,
        };
    }

    public function fromStored(mixed $stored): string
    {
        return Value::text($stored);
    }

    public function isEmpty(mixed $value): bool
    {
        return preg_match('/^\s*$/uD', Value::text($value)) === 1;
    }

    public function isLocked(?array $record): bool
    {
        return $this->component === 'static' || parent::isLocked($record);
    }

    protected function propsFor(Context $context, array $shown): array
    {
        return $this->props + array_filter(['validation' => $this->validation]);
    }

    /** Most kinds of text look alike in a cell, and the browser has that one at once. */
    protected function usualLook(): array
    {
        return $this->component === 'color' ? parent::usualLook() : [];
    }

    protected function hasColumn(): bool
    {
        return $this->component !== 'hidden';
    }
}
