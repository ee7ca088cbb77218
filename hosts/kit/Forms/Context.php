<?php

declare(strict_types=1);

namespace Lodger\Forms;

use Closure;

/**
 * Where a field is being shown or read.
 *
 * @internal
 */
final class Context
{
    /**
     * @param ?array<string, mixed> $record What is stored, or null for a new record.
     * @param ?Closure(array<string, mixed>): string $optionsUrl The route that gives a field's choices, with this query.
     * @param ?Closure(int): string $fileUrl The route that gives a stored file.
     * @param ?Closure(string): mixed $valueOf The other fields' values.
     * @param string $prefix The keys of the repeaters round the field, each with a dot.
     */
    public function __construct(
        public readonly ?array $record = null,
        public readonly ?Closure $optionsUrl = null,
        public readonly ?Closure $fileUrl = null,
        private readonly ?Closure $valueOf = null,
        public readonly string $prefix = '',
        public readonly ?Validation $validation = null,
    ) {
    }

    public function valueOf(string $key): mixed
    {
        return $this->valueOf === null ? $this->record[$key] ?? null : ($this->valueOf)($key);
    }

    /** @param Closure(string): mixed $valueOf */
    public function among(Closure $valueOf, ?Validation $validation = null): self
    {
        return new self($this->record, $this->optionsUrl, $this->fileUrl, $valueOf, $this->prefix, $validation);
    }

    public function inside(string $repeater): self
    {
        $prefix = "$this->prefix$repeater.";
        return new self($this->record, $this->optionsUrl, $this->fileUrl, $this->valueOf, $prefix, $this->validation);
    }
}
