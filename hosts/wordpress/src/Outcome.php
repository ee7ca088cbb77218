<?php

declare(strict_types=1);

namespace LodgerUsers;

/** What a change has to say, kept across the redirect for the same login only. */
final class Outcome
{
    /**
     * @param array<string, string> $flash A message by its severity.
     * @param array<string, string> $errors A message by its form field.
     */
    public function __construct(public readonly array $flash = [], public readonly array $errors = [])
    {
    }

    public function keep(): void
    {
        set_transient(self::key(), [$this->flash, $this->errors], 5 * MINUTE_IN_SECONDS);
    }

    /** Gives a kept outcome once, and an empty one after that. */
    public static function take(): self
    {
        $kept = get_transient(self::key());
        if (!is_array($kept)) {
            return new self();
        }
        delete_transient(self::key());
        return new self(...$kept);
    }

    private static function key(): string
    {
        return 'lodger_users_' . wp_hash(get_current_user_id() . '|' . wp_get_session_token());
    }
}
