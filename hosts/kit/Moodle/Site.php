<?php

declare(strict_types=1);

namespace Lodger\Moodle;

use Closure;
use context_system;
use core\notification;
use core_date;
use core_shutdown_manager;
use dml_missing_record_exception;
use JsonSerializable;
use Lodger\Host;
use Lodger\Invalid;
use Lodger\Records;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\Storage;
use moodle_exception;
use moodle_url;
use required_capability_exception;
use Stringable;
use Throwable;
use user_picture;

/** @internal */
final class Site implements Host
{
    private ?DetachedSession $session = null;

    public function __construct(private readonly string $component)
    {
    }

    public function can(string $capability): bool
    {
        return has_capability($capability, context_system::instance());
    }

    public function tokenProp(): array
    {
        return ['csrf_token' => sesskey()];
    }

    public function hasValidToken(Request $request): bool
    {
        // `require_sesskey()` cannot see a header or a JSON body.
        $sesskey = $request->header('X-Moodle-Sesskey') ?: $request->query('sesskey') ?: $request->text('sesskey');
        return $sesskey !== '' && confirm_sesskey($sesskey);
    }

    public function owner(): string
    {
        global $USER;
        return "$this->component|$USER->id";
    }

    public function records(): Records
    {
        return new FlagRecords();
    }

    public function keep(array $outcome): void
    {
        global $SESSION;
        $SESSION->{"{$this->component}_lodger"} = $outcome;
    }

    public function take(): array
    {
        global $SESSION;
        $outcome = $SESSION->{"{$this->component}_lodger"} ?? [];
        unset($SESSION->{"{$this->component}_lodger"});
        return $outcome;
    }

    /** Moodle's notifications, which a visit would never show. */
    public function takeMessages(bool $withPending): array
    {
        if ($withPending) {
            $this->session?->revealPending();
        }
        $messages = [];
        foreach (notification::fetch() as $notification) {
            $messages[$notification->get_message_type()][] = self::toText((string) $notification->get_message());
        }
        return $messages;
    }

    public function detachSession(bool $unlock): void
    {
        $this->session = new DetachedSession($unlock);
    }

    public function attachSession(): void
    {
        global $SESSION;
        [$session, $this->session] = [$this->session, null];
        // A handler's own `require_login()` notes the address of any request.
        if ($session !== null && ($SESSION->wantsurl ?? null) === qualified_me()) {
            unset($SESSION->wantsurl);
        }
        $session?->attach();
    }

    public function rollBack(): void
    {
        abort_all_db_transactions();
    }

    public function atExit(Closure $callback, Closure $beforeErrorPage): void
    {
        core_shutdown_manager::register_function($callback);
    }

    public function user(): array
    {
        global $PAGE, $USER;
        return [
            'id' => (int) $USER->id,
            'name' => fullname($USER),
            'email' => $USER->email,
            'avatarUrl' => $USER->picture ? (new user_picture($USER))->get_url($PAGE)->out(false) : null,
        ];
    }

    public function locale(): string
    {
        return current_language();
    }

    public function scope(): array
    {
        $scope = ['identifiers' => []];
        foreach (get_plugins_with_function('lodger_scope') as $functions) {
            foreach ($functions as $function) {
                $scope = $function($scope, $this->component);
            }
        }
        return $scope;
    }

    public function settings(): array
    {
        global $CFG;
        return [
            'name' => 'moodle',
            'domain' => $this->component,
            // `M.cfg.usertimezone` is a translated label.
            'timeZone' => core_date::get_user_timezone(),
            'dateFormat' => DatePattern::of(get_string('strftimedate', 'langconfig')),
            'timeFormat' => DatePattern::of(get_string('strftimetime', 'langconfig')),
            // Moodle has no currency for the site: each enrolment method names its own.
            'country' => $CFG->country ?? null,
            // A sesskey in the address would end up in the server's log.
            'tokenHeader' => 'X-Moodle-Sesskey',
        ];
    }

    public function explain(Throwable $error): Refusal
    {
        abort_all_db_transactions();
        $message = self::toText(get_exception_info($error)->message);
        if ($error instanceof required_capability_exception) {
            return Refusal::forbidden($message);
        }
        if ($error instanceof dml_missing_record_exception) {
            return Refusal::notFound();
        }
        error_log("$this->component: $error");
        // Moodle writes its own exceptions for the reader. Any other is for a developer.
        $isShown = $error instanceof moodle_exception || debugging('', DEBUG_DEVELOPER);
        return new Refusal(500, $isShown ? $message : '', 'server_error');
    }

    public function failureOf(mixed $result): Invalid|Refusal|null
    {
        // Moodle throws its errors.
        return null;
    }

    public function isDebugging(): bool
    {
        return !empty($GLOBALS['CFG']->debugdeveloper);
    }

    public function storage(): Storage
    {
        return new SiteStorage($this->component);
    }

    public function text(object $value): ?string
    {
        return match (true) {
            $value instanceof moodle_url => $value->out(false),
            $value instanceof Stringable && !$value instanceof JsonSerializable => (string) $value,
            default => null,
        };
    }

    private static function toText(string $html): string
    {
        return trim(html_entity_decode(strip_tags($html), ENT_QUOTES | ENT_HTML5));
    }
}
