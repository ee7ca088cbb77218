<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Value;

/** A tax id with its punctuation. */
final class DocumentField extends TextField
{
    /**
     * Whose tax id it is.
     *
     * @param string $type A locale such as `pt-BR`, or a name for `mask()`.
     */
    public function type(string $type, bool $person = true, bool $company = true): self
    {
        $scope = $person === $company ? 'any' : ($person ? 'person' : 'company');
        return $this->set('documentType', $type)->set('documentScope', $scope);
    }

    /** How a type is written, with `#` for a digit. */
    public function mask(string $type, string $pattern): self
    {
        return $this->set('documentMasks', [$type => ['pattern' => $pattern]] + Value::map($this->props['documentMasks'] ?? []));
    }
}
