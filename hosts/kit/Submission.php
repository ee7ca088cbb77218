<?php

declare(strict_types=1);

namespace Lodger;

use stdClass;
use Throwable;

/**
 * What is known of the change with one `Idempotency-Key`: that it has begun, its answer, and its outcome.
 *
 * @internal
 * @phpstan-import-type Outcome from Outcomes
 * @phpstan-type Claim array{target: string, startedAt: int, answer?: array{int, array<string, string>, string}}
 */
final class Submission
{
    /** A longer body is not kept. In base64 it must fit MySQL's smallest usual packet, 4 MB. */
    public const MAX_BODY_BYTES = 2 * 1024 * 1024;

    private const KEEP_SECONDS = 24 * 3600;
    private const SWEEP_SECONDS = 3600;
    private const WAIT_SECONDS = 5;

    /** A worker that is killed says nothing, so a change that has run for this long counts as crashed. */
    private const RUN_SECONDS = 15 * 60;

    /** The method and route, from the claim until the change has ended. */
    private ?string $claimed = null;

    private function __construct(private readonly Records $records, private readonly string $name)
    {
    }

    /** Null for a request without a key. */
    public static function of(Request $request, Host $host): ?self
    {
        $key = $request->key();
        if ($key !== null && !preg_match('/^[A-Za-z0-9-]{1,64}$/D', $key)) {
            throw new Refusal(400, 'An Idempotency-Key is 1 to 64 letters, digits and dashes.', 'invalid_key');
        }
        return $key === null ? null : new self($host->records(), hash('sha256', "{$host->owner()}|$key"));
    }

    /** The answer to a change that may have done part of its work. */
    public static function crashed(?Refusal $refusal = null): Response
    {
        return Response::refusal($refusal ?? new Refusal(500, '', 'server_error'), ['X-Lodger-Reason' => 'crashed']);
    }

    /**
     * @param string $target The method and route.
     * @return ?Response The earlier answer, or null if this request is the one to run the change.
     */
    public function claim(string $target): ?Response
    {
        if ($this->records->add('swept', '', time() + self::SWEEP_SECONDS)) {
            $this->records->deleteExpired();
        }
        $deadline = microtime(true) + self::WAIT_SECONDS;
        do {
            /** @var ?Claim $record */
            $record = $this->read($this->name);
            $claim = self::pack(['target' => $target, 'startedAt' => time()]);
            if ($record === null && $this->records->add($this->name, $claim, time() + self::KEEP_SECONDS)) {
                $this->claimed = $target;
                return null;
            }
            $answer = $record === null ? null : self::earlierAnswer($record, $target);
            if ($answer !== null) {
                return $answer;
            }
            usleep(100_000);
        } while (microtime(true) < $deadline);
        throw new Refusal(409, 'This change is still being made. Try again in a moment.', 'in_progress');
    }

    public function isRunning(): bool
    {
        return $this->claimed !== null;
    }

    /** The change did nothing, so it may run again. */
    public function release(): void
    {
        $this->claimed = null;
        $this->records->delete($this->name);
    }

    /** @param ?Response $answer Null if it went to the browser unseen. */
    public function finish(?Response $answer): void
    {
        if ($answer === null || strlen($answer->body) > self::MAX_BODY_BYTES) {
            $message = 'This change was already made, but its answer could not be kept.';
            $answer = Response::refusal(new Refusal(410, $message, 'answer_not_kept'));
        }
        [$target, $this->claimed] = [$this->claimed, null];
        try {
            $this->write($this->name, ['target' => $target, 'answer' => [$answer->status, $answer->headers, $answer->body]]);
        } catch (Throwable $error) {
            // The sender still gets the answer, and the claim still stops a second run.
            error_log("Lodger could not keep its answer to $target: $error");
        }
    }

    /** @return Outcome */
    public function outcome(): array
    {
        /** @var Outcome */
        return $this->read("$this->name-outcome") ?? [];
    }

    /** @param Outcome $outcome */
    public function keep(array $outcome): void
    {
        $this->write("$this->name-outcome", $outcome);
    }

    /**
     * @param Claim $record
     * @return ?Response Null while the change runs.
     */
    private static function earlierAnswer(array $record, string $target): ?Response
    {
        return match (true) {
            $record['target'] !== $target
                => throw new Refusal(422, 'This Idempotency-Key was used for another change.', 'key_reused'),
            isset($record['answer']) => new Response(...$record['answer']),
            $record['startedAt'] < time() - self::RUN_SECONDS => self::crashed(),
            default => null,
        };
    }

    /** @return ?array<string, mixed> */
    private function read(string $name): ?array
    {
        $text = $this->records->get($name);
        /** @var ?array<string, mixed> */
        return $text === null ? null : unserialize(base64_decode($text), ['allowed_classes' => [stdClass::class]]);
    }

    /** @param array<string, mixed> $record */
    private function write(string $name, array $record): void
    {
        $this->records->set($name, self::pack($record), time() + self::KEEP_SECONDS);
    }

    /** @param array<string, mixed> $record It may hold bytes that a text column refuses. */
    private static function pack(array $record): string
    {
        return base64_encode(serialize($record));
    }
}
