<?php

declare(strict_types=1);

namespace Lodger;

use Throwable;

/**
 * What the responder needs of WordPress or Moodle.
 *
 * @internal
 */
interface Host
{
    public function can(string $capability): bool;

    /** @return array<string, string> The CSRF token, under the name of its shared prop. */
    public function tokenProp(): array;

    public function hasValidToken(Request $request): bool;

    /**
     * Keeps a change's messages across the redirect, for this login alone.
     *
     * @param array<string, array<mixed>> $outcome `flash` and `errors`.
     */
    public function keep(array $outcome): void;

    /** @return array<string, array<mixed>> What was kept, once. */
    public function take(): array;

    /** @return array<string, mixed> `id`, `name`, and whatever else `auth` holds. */
    public function user(): array;

    /** The host's own language code. */
    public function locale(): string;

    /** @return array<string, mixed> What the site's other plugins share. */
    public function scope(): array;

    /** @return array<string, string> The `lodgerHost` prop: `name`, `domain` and `timeZone`. */
    public function settings(): array;

    /** What to tell the reader of a handler's exception. It logs what it does not tell. */
    public function explain(Throwable $error): Refusal;

    /** An object in the props as JSON should have it, such as a URL or a lazy string as text. */
    public function plain(object $value): mixed;
}
