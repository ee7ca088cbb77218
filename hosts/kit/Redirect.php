<?php

declare(strict_types=1);

namespace Lodger;

/** What a change answers with: where to go, and what to say there. */
final class Redirect
{
    /**
     * @param ?string $url Null for the page that the change was made on.
     * @param array<string, list<string>> $flash
     * @param array<string, mixed> $errors
     */
    private function __construct(
        public readonly ?string $url,
        public readonly array $flash = [],
        public readonly array $errors = [],
    ) {
    }

    /** To the page that the change was made on, with its search, sort and paging. */
    public static function back(): self
    {
        return new self(null);
    }

    /** To an address from `App::url()`. Any other is loaded in full, and shows no message. */
    public static function to(string $url): self
    {
        return new self($url);
    }

    /** @param 'success'|'info'|'warning'|'error' $severity */
    public function with(string $severity, string $message): self
    {
        return new self($this->url, array_merge_recursive($this->flash, [$severity => [$message]]), $this->errors);
    }

    /** @param array<string, string|list<string>> $errors By field key; `_` is the whole form. */
    public function withErrors(array $errors): self
    {
        return new self($this->url, $this->flash, $errors + $this->errors);
    }
}
