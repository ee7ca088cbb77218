<?php

declare(strict_types=1);

namespace Lodger;

use Closure;

/** A contract with props beside it. A handler that has no other props returns the bare array. */
final class Page
{
    /**
     * A closure, here or among the props, runs only if the browser asks for its value.
     *
     * @param array<string, mixed>|Closure|null $contract Null for a page of the app's own React code.
     * @param array<string, mixed> $props
     */
    public function __construct(
        private readonly array|Closure|null $contract,
        private readonly array $props = [],
        public readonly string $component = 'Page',
    ) {
    }

    /**
     * @internal
     * @return array<string, mixed> The props, with what the contract leaves out filled in.
     */
    public function props(string $pageKey): array
    {
        $contract = $this->contract;
        $complete = static fn (): array => array_replace_recursive(
            ['version' => '1', 'shell' => 'product', 'page' => ['key' => $pageKey], 'layout' => ['template' => 'stack']],
            $contract instanceof Closure ? $contract() : $contract,
        );
        return $contract === null ? $this->props : ['contract' => $complete] + $this->props;
    }
}
