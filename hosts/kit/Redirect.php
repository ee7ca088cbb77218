<?php

declare(strict_types=1);

namespace Lodger;

use InvalidArgumentException;
use Stringable;

/** What a change answers with: where to go, and what to say there. */
final class Redirect
{
    /**
     * @internal
     * @var array<string, array<string, mixed>> Errors by the name of their bag.
     */
    public readonly array $bags;

    /** @internal */
    public readonly bool $clearsHistory;

    /**
     * @param ?string $url Null for the page that the change was made on.
     * @param array<string, list<string>> $flash
     * @param array<string, mixed> $errors
     * @param array<string, array<string, mixed>> $bags
     */
    private function __construct(
        public readonly ?string $url,
        public readonly array $flash = [],
        public readonly array $errors = [],
        array $bags = [],
        bool $clearsHistory = false,
    ) {
        [$this->bags, $this->clearsHistory] = [$bags, $clearsHistory];
    }

    /** To the page that the change was made on, with its search, sort and paging. */
    public static function back(): self
    {
        return new self(null);
    }

    /**
     * To an address from `App::url()`. Any other is loaded in full, and shows no message.
     *
     * @throws InvalidArgumentException Unless it is relative, or http, https, mailto, tel or sms.
     */
    public static function to(string|Stringable $url): self
    {
        return new self(Address::checked(Json::text($url)));
    }

    /** @param 'success'|'info'|'warning'|'error' $severity */
    public function with(string $severity, string|Stringable $message): self
    {
        $flash = array_merge_recursive($this->flash, [$severity => [Json::text($message)]]);
        return new self($this->url, $flash, $this->errors, $this->bags, $this->clearsHistory);
    }

    /**
     * A message of success with a button, such as Undo.
     *
     * @param array<string, mixed> $data The body of the button's request.
     */
    public function withAction(string|Stringable $message, Action $action, array $data = []): self
    {
        $toast = Json::plain(['severity' => 'success', 'message' => Json::text($message), 'action' => $action, 'data' => $data]);
        $flash = ['toast' => [...$this->flash['toast'] ?? [], $toast]] + $this->flash;
        return new self($this->url, $flash, $this->errors, $this->bags, $this->clearsHistory);
    }

    /**
     * @param array<string, string|Stringable|list<string|Stringable>> $errors By field key; `_` is the whole form.
     * @param string $bag A form block's key, to address that form.
     */
    public function withErrors(array $errors, string $bag = 'default'): self
    {
        if ($bag === 'default' || $errors === []) {
            return new self($this->url, $this->flash, $errors + $this->errors, $this->bags, $this->clearsHistory);
        }
        $bags = array_replace($this->bags, [$bag => $errors + ($this->bags[$bag] ?? [])]);
        return new self($this->url, $this->flash, $this->errors, $bags, $this->clearsHistory);
    }

    /** As `Page::clearHistory()`, on the next page. */
    public function clearHistory(): self
    {
        return new self($this->url, $this->flash, $this->errors, $this->bags, true);
    }
}
