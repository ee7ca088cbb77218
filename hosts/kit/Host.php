<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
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

    /** Tells this app and user from all others, and stays the same from one login to the next. */
    public function owner(): string;

    public function records(): Records;

    /**
     * Fills the slot that carries the outcome of a change without a key, for this login alone.
     *
     * @param array<string, mixed> $outcome
     */
    public function keep(array $outcome): void;

    /** @return array<string, mixed> What was kept, once. */
    public function take(): array;

    /**
     * The host's own messages, once.
     *
     * @param bool $withPending Whether to take those from earlier requests too.
     * @return array<string, list<string>> By severity.
     */
    public function takeMessages(bool $withPending): array;

    /**
     * Keeps this request's messages and those of others apart, until `attachSession()`.
     *
     * @param bool $unlock Whether the login's other requests may run meanwhile.
     */
    public function detachSession(bool $unlock): void;

    /** Stores what has changed in a session that was detached. */
    public function attachSession(): void;

    /** Ends a transaction that a handler has left open. */
    public function rollBack(): void;

    /**
     * Runs `$callback` when the script ends, while the database and the output buffers are still there.
     *
     * @param Closure $beforeErrorPage Runs first, if the host prints a page of its own after a fatal error.
     */
    public function atExit(Closure $callback, Closure $beforeErrorPage): void;

    /** @return array<string, mixed> `id`, `name`, and whatever else `auth` holds. */
    public function user(): array;

    /** The host's own language code. */
    public function locale(): string;

    /** @return array<string, mixed> What the site's other plugins share. */
    public function scope(): array;

    /** @return array<string, ?string> The `lodgerHost` prop. What the site does not have is null or empty. */
    public function settings(): array;

    /** What to tell the reader of a handler's exception. It logs what it does not tell. */
    public function explain(Throwable $error): Refusal;

    /** The kit's own error for one of the host's kind, such as a `WP_Error`. Null for any other result. */
    public function failureOf(mixed $result): Invalid|Refusal|null;

    /** Whether a developer is to be told of what is probably a mistake. */
    public function isDebugging(): bool;

    public function storage(): Storage;

    /** One of the host's objects that stands for text, such as a URL or a lazy string. Null for any other. */
    public function text(object $value): ?string;
}
