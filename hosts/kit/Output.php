<?php

declare(strict_types=1);

namespace Lodger;

/**
 * Holds back what a handler prints, and knows which headers it has set.
 *
 * @internal
 */
final class Output
{
    private const FATAL = E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR | E_RECOVERABLE_ERROR;

    /** @var list<string> */
    private readonly array $earlierHeaders;
    private readonly int $level;
    private bool $isOpen = true;
    private bool $hasPassedOn = false;

    public function __construct()
    {
        $this->earlierHeaders = headers_list();
        // A fatal error on display would be sent past the buffer, as a 200.
        if (function_exists('ini_set') && ini_set('display_errors', '0')) {
            ini_set('log_errors', '1');
        }
        // A download that is too long to keep streams through.
        ob_start(function (string $text, int $phase): string {
            $this->isOpen = ($phase & PHP_OUTPUT_HANDLER_FINAL) === 0;
            $this->hasPassedOn = $this->hasPassedOn || ($text !== '' && ($phase & PHP_OUTPUT_HANDLER_CLEAN) === 0);
            return $text;
        }, Submission::MAX_BODY_BYTES + 1);
        $this->level = ob_get_level();
    }

    public static function hasFatalError(): bool
    {
        return ((error_get_last()['type'] ?? 0) & self::FATAL) !== 0;
    }

    /** All that was printed, or null if some went past. It is no longer held, and not sent. */
    public function take(): ?string
    {
        while ($this->isOpen && ob_get_level() > $this->level && ob_end_flush()) {
            // A buffer that the handler left open empties into this one.
        }
        if ($this->isOpen && $this->hasPassedOn) {
            ob_end_flush();
        }
        return $this->isOpen ? (string) ob_get_clean() : null;
    }

    /** @return array<string, string> By lower-case name. Not cookies, which are no part of an answer to keep. */
    public function headers(): array
    {
        $headers = [];
        foreach (array_diff(headers_list(), $this->earlierHeaders) as $line) {
            [$name, $value] = array_map(trim(...), explode(':', $line, 2) + ['', '']);
            $name = strtolower($name);
            $headers[$name] = isset($headers[$name]) ? "$headers[$name], $value" : $value;
        }
        return array_diff_key($headers, ['set-cookie' => true]);
    }

    /** For an answer that takes the place of the handler's. */
    public function dropHeaders(): void
    {
        foreach (headers_sent() ? [] : $this->headers() as $name => $value) {
            if ($name === 'location' || str_starts_with($name, 'content-')) {
                header_remove($name);
            }
        }
    }
}
