<?php

declare(strict_types=1);

namespace Lodger;

use Closure;

/** A contract with props beside it. A handler that has no other props returns the bare contract. */
final class Page
{
    /** @var array<string, bool> */
    private array $history = [];

    /**
     * A closure, here or among the props, runs only if the browser asks for its value.
     *
     * @param Contract|array<string, mixed>|(Closure(): (Contract|array<string, mixed>))|null $contract
     *     Null for a page of the app's own React code.
     * @param array<string, mixed> $props
     */
    public function __construct(
        private readonly Contract|array|Closure|null $contract,
        private readonly array $props = [],
        public readonly string $component = 'Page',
    ) {
    }

    /** Has the browser encrypt this page in its history, or with false not, whatever the app says. */
    public function encryptHistory(bool $encrypt = true): self
    {
        $page = clone $this;
        $page->history['encryptHistory'] = $encrypt;
        return $page;
    }

    /** Makes the encrypted pages in the browser's history unreadable, so that Back asks the server. */
    public function clearHistory(): self
    {
        $page = clone $this;
        $page->history['clearHistory'] = true;
        return $page;
    }

    /**
     * @internal
     * @return array<string, bool> Members of Inertia's page object.
     */
    public function history(): array
    {
        return $this->history;
    }

    /**
     * @internal
     * @return array<string, mixed> The props, with what the contract leaves out filled in.
     */
    public function props(string $pageKey): array
    {
        $contract = $this->contract;
        if ($contract === null) {
            return $this->props;
        }
        $complete = static fn (): array => array_replace_recursive(
            ['version' => '1', 'shell' => 'product', 'page' => ['key' => $pageKey], 'layout' => ['template' => 'stack']],
            self::toArray($contract instanceof Closure ? $contract() : $contract),
        );
        return ['contract' => $complete] + $this->props;
    }

    /**
     * @param Contract|array<string, mixed> $contract
     * @return array<string, mixed>
     */
    private static function toArray(Contract|array $contract): array
    {
        return is_array($contract) ? $contract : $contract->jsonSerialize();
    }
}
