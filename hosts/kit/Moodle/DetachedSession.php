<?php

declare(strict_types=1);

namespace Lodger\Moodle;

use stdClass;

/**
 * Parts `$SESSION` from the stored session while a handler runs, and merges its changes in afterwards. So the lock can
 * be given up, and the handler's notifications are not stored for any tab to take, even when `redirect()` saves the session.
 *
 * @internal
 */
final class DetachedSession
{
    /** What PHP stores if the session closes meanwhile. */
    private readonly stdClass $stored;

    /** `$SESSION` as the handler found it. */
    private readonly string $before;

    /** @var list<stdClass> The pending notifications that this request has shown. */
    private array $shown = [];

    public function __construct(bool $unlock)
    {
        /** @var stdClass $SESSION */
        global $SESSION;
        /** @var stdClass $copy */
        $copy = unserialize(serialize($SESSION));
        $this->stored = $copy;
        // It is a reference to the global.
        unset($_SESSION['SESSION']);
        $_SESSION['SESSION'] = $this->stored;
        unset($SESSION->notifications);
        $this->before = serialize($SESSION);
        if ($unlock) {
            // Not Moodle's `write_close()`, which takes a later change to `$SESSION` for a mistake.
            session_write_close();
            self::stopSendingHeaders();
        }
    }

    /** Puts the notifications from earlier requests back into `$SESSION`, to be fetched. */
    public function revealPending(): void
    {
        /** @var stdClass $SESSION */
        global $SESSION;
        $this->shown = self::notifications($this->stored);
        $SESSION->notifications = [...$this->shown, ...self::notifications($SESSION)];
    }

    public function attach(): void
    {
        /**
         * @var stdClass $SESSION
         * @var stdClass $USER
         */
        global $SESSION, $USER;
        // Logging out, or in as someone else, has begun a new session.
        if (($_SESSION['SESSION'] ?? null) !== $this->stored) {
            return;
        }
        if (session_status() === PHP_SESSION_ACTIVE) {
            $SESSION->notifications = $this->notificationsWith($this->stored);
            $_SESSION['SESSION'] = &$GLOBALS['SESSION'];
            return;
        }
        if (($this->shown === [] && serialize($SESSION) === $this->before) || !self::stopSendingHeaders()) {
            return;
        }
        $closed = $_SESSION;
        if (session_start()) {
            /** @var array{USER?: stdClass, SESSION: stdClass} $latest */
            $latest = $_SESSION;
            $isSameLogin = ($latest['USER']->sesskey ?? null) === $USER->sesskey;
            if ($isSameLogin) {
                $this->mergeInto($latest['SESSION']);
            }
            $isSameLogin ? session_write_close() : session_abort();
        }
        $_SESSION = $closed;
    }

    /** Opening the session again must not send its cookie, of which the browser may have a newer one. False if too late. */
    private static function stopSendingHeaders(): bool
    {
        if (!headers_sent()) {
            ini_set('session.use_cookies', '0');
            ini_set('session.cache_limiter', '');
        }
        return !ini_get('session.use_cookies');
    }

    private function mergeInto(stdClass $session): void
    {
        /** @var stdClass $SESSION */
        global $SESSION;
        $merged = self::merge((array) unserialize($this->before), (array) $SESSION, (array) $session);
        $_SESSION['SESSION'] = (object) (['notifications' => $this->notificationsWith($session)] + $merged);
    }

    /** @return list<stdClass> Those still pending in `$session`, and those that this request leaves behind. */
    private function notificationsWith(stdClass $session): array
    {
        /** @var stdClass $SESSION */
        global $SESSION;
        $isPending = fn (stdClass $notification): bool => !in_array($notification, $this->shown);
        return [...array_filter(self::notifications($session), $isPending), ...self::notifications($SESSION)];
    }

    /** @return list<stdClass> */
    private static function notifications(stdClass $session): array
    {
        /** @var list<stdClass> */
        return $session->notifications ?? [];
    }

    /**
     * Makes this request's changes, from `$before` to `$mine`, in what other requests have left.
     *
     * @param array<mixed> $before
     * @param array<mixed> $mine
     * @param array<mixed> $theirs
     * @return array<mixed>
     */
    private static function merge(array $before, array $mine, array $theirs): array
    {
        $isSame = static fn (array $other, int|string $key): bool => array_key_exists($key, $before)
            && array_key_exists($key, $other) && serialize($before[$key]) === serialize($other[$key]);
        foreach (array_keys($mine + $before) as $key) {
            if (!array_key_exists($key, $mine)) {
                $theirs = $isSame($theirs, $key) ? array_diff_key($theirs, [$key => true]) : $theirs;
            } elseif (!$isSame($mine, $key)) {
                $versions = array_filter([$before[$key] ?? [], $mine[$key], $theirs[$key] ?? null], is_array(...));
                $isShared = !$isSame($theirs, $key) && count($versions) === 3;
                $theirs[$key] = $isShared ? self::merge(...$versions) : $mine[$key];
            }
        }
        return $theirs;
    }
}
