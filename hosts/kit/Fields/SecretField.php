<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Forms\Context;
use Lodger\Value;

/** Text that goes to the server and never comes back. */
final class SecretField extends TextField
{
    public function toWire(mixed $value, Context $context): bool|string
    {
        return $this->component === 'password' ? '' : !$this->isEmpty($value);
    }

    public function isKept(mixed $sent, mixed $stored, Context $context): bool
    {
        return $this->component === 'password' ? Value::isBlank($sent) : $sent === true;
    }

    /** A record that is there has its password already. */
    public function isRequired(?array $record): bool
    {
        return parent::isRequired($record) && ($this->component !== 'password' || !isset($record['id']));
    }

    protected function usualLook(): array
    {
        return ['variant' => 'boolean'];
    }

    protected function toCell(mixed $value, Context $context): bool
    {
        return !$this->isEmpty($value);
    }

    protected function hasColumn(): bool
    {
        return false;
    }

    protected function lacks(): array
    {
        return ['searchable', ...self::STRUCTURED];
    }
}
