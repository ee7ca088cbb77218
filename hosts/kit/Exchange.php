<?php

declare(strict_types=1);

namespace Lodger;

use Throwable;

/**
 * Sees that a script's request gets an answer that it can read, and that a keyed change's is kept, however the handler
 * ends: by returning, by throwing, by `exit`, or in a fatal error.
 *
 * @internal
 */
final class Exchange
{
    private ?Output $output = null;

    public function __construct(
        private readonly Host $host,
        private readonly Responder $responder,
        private readonly ?Submission $submission,
        private readonly string $path,
    ) {
    }

    /** @return Response|array<string, mixed> */
    public function answer(): Response|array
    {
        $this->output = new Output();
        $this->host->atExit($this->afterExit(...), $this->markCrashed(...));
        try {
            $answer = $this->responder->answer();
        } catch (Throwable $error) {
            $answer = $this->failure($error);
        }
        // A warning on display would break the JSON.
        $this->log($this->output->take());
        if (is_array($answer)) {
            $this->output = null;
            return $answer;
        }
        return $this->finish($answer);
    }

    private function failure(Throwable $error): Response
    {
        $this->output?->dropHeaders();
        if (!$this->submission?->isRunning()) {
            return Response::refusal($error instanceof Refusal ? $error : $this->host->explain($error));
        }
        $this->host->rollBack();
        // No page follows to show them.
        $this->host->takeMessages(false);
        if ($error instanceof Refusal && $error->status >= 400 && $error->status < 500) {
            $this->submission->release();
            return Response::refusal($error);
        }
        return Submission::crashed($error instanceof Refusal ? $error : $this->host->explain($error));
    }

    private function finish(Response $answer): Response
    {
        $headers = array_change_key_case($answer->headers) + ($this->output?->headers() ?? []);
        $this->close(new Response($answer->status, $headers, $answer->body));
        return $answer;
    }

    private function close(?Response $answer): void
    {
        $this->output = null;
        if ($this->submission?->isRunning()) {
            $this->submission->finish($answer);
        }
        $this->host->attachSession();
    }

    private function afterExit(): void
    {
        if ($this->output === null) {
            $this->host->attachSession();
            return;
        }
        $body = $this->output->take();
        $own = new Response((int) http_response_code(), $this->output->headers(), $body ?? '');
        try {
            $answer = $this->inPlaceOf($own, $body !== null);
        } catch (Throwable $error) {
            $answer = $this->failure($error);
        }
        if ($answer === null) {
            $this->close($body === null ? null : $own);
            echo $body;
        } elseif (headers_sent()) {
            $this->close($answer);
        } else {
            $this->output->dropHeaders();
            $this->finish($answer)->emit();
        }
    }

    /** @return ?Response Null if what the handler sent before its `exit` is the answer. */
    private function inPlaceOf(Response $own, bool $isWhole): ?Response
    {
        $isKeyed = (bool) $this->submission?->isRunning();
        // As `die('No connection')` leaves it.
        $isNoAnswer = $isWhole && $own->status === 200 && $own->headers === [] && json_decode($own->body) === null;
        if ($isKeyed && (Output::hasFatalError() || $own->status >= 500 || $isNoAnswer)) {
            $this->log($own->body);
            throw new Refusal(500, '', 'server_error');
        }
        $answer = $this->responder->adopt($own);
        return $answer === $own ? null : $answer;
    }

    /** PHP drops its buffers when memory runs out, so the host's error page then goes straight out. */
    private function markCrashed(): void
    {
        if ($this->submission?->isRunning() && !headers_sent()) {
            header('X-Lodger-Reason: crashed', true, 500);
        }
    }

    private function log(?string $stray): void
    {
        if (trim($stray ?? '') !== '') {
            error_log("Lodger left this output out of its answer to $this->path: " . trim($stray));
        }
    }
}
