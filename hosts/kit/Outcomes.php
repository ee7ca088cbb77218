<?php

declare(strict_types=1);

namespace Lodger;

/**
 * Carries errors and messages across a redirect: under the request's key, or else in the login's one slot.
 *
 * An outcome has `flash` by severity, `errors` by field, named `bags` of errors, and `clearHistory`. Any may be absent.
 *
 * @internal
 * @phpstan-type Outcome array{
 *     flash?: array<string, array<string>>,
 *     errors?: array<mixed>,
 *     bags?: array<array<mixed>>,
 *     clearHistory?: bool,
 * }
 */
final class Outcomes
{
    public function __construct(
        private readonly Host $host,
        private readonly Request $request,
        private readonly ?Submission $submission,
    ) {
    }

    /** Before a change, so that errors which no page took do not pass for its own. */
    public function forgetEarlier(): void
    {
        if ($this->submission === null && !$this->request->isFetch()) {
            $this->host->take();
        }
    }

    /** For the page of this app that `$redirect` leads to. */
    public function keep(Redirect $redirect): void
    {
        $outcome = array_filter($this->underNamedBag([
            'flash' => $redirect->flash,
            'errors' => (array) Json::plain($redirect->errors),
            'bags' => array_map(static fn (array $bag): array => (array) Json::plain($bag), $redirect->bags),
            'clearHistory' => $redirect->clearsHistory,
        ]));
        if ($this->submission !== null) {
            $this->keepUnderKey($outcome);
        } elseif ($outcome !== []) {
            $this->host->keep($this->request->isGet() ? self::join($this->takeSlot(), $outcome) : $outcome);
        }
    }

    /**
     * With the host's own messages from this request. Without a key those wait where the host keeps them.
     *
     * @param Outcome $outcome
     */
    public function keepUnderKey(array $outcome = []): void
    {
        $outcome = $this->submission === null ? [] : self::join($outcome, ['flash' => $this->host->takeMessages(false)]);
        if ($outcome === []) {
            return;
        }
        // A page that redirects adds to the change's outcome, and does so again when the change is replayed.
        $earlier = $this->submission->outcome();
        foreach (array_intersect_key($earlier['flash'] ?? [], $outcome['flash'] ?? []) as $severity => $messages) {
            $outcome['flash'][$severity] = array_filter(
                $outcome['flash'][$severity] ?? [],
                static fn (mixed $message): bool => !in_array($message, $messages),
            );
        }
        $this->submission->keep(self::join($earlier, $outcome));
    }

    /** @return array{errors: object, flash: object, clearHistory: bool} What this request's page is to show. */
    public function take(string $component): array
    {
        $ownsSlot = $this->submission === null && $this->showsOutcome($component);
        $kept = $ownsSlot ? $this->takeSlot() : $this->submission?->outcome() ?? [];
        $outcome = $this->underNamedBag(self::join($kept, ['flash' => $this->host->takeMessages($ownsSlot)]));
        $bags = array_map(static fn (array $bag): object => (object) $bag, $outcome['bags'] ?? []);
        return [
            'errors' => (object) ($bags + ($outcome['errors'] ?? [])),
            'flash' => (object) ($outcome['flash'] ?? []),
            'clearHistory' => isset($outcome['clearHistory']),
        ];
    }

    /** @return Outcome */
    private function takeSlot(): array
    {
        /** @var Outcome */
        return $this->host->take();
    }

    /** A prefetched page may never be shown, and a poll may be another tab's. */
    private function showsOutcome(string $component): bool
    {
        $isNamed = array_intersect(['errors', 'flash'], $this->request->names('X-Inertia-Partial-Data')) !== [];
        return !$this->request->isPrefetch() && !$this->request->isFetch() && ($isNamed || !$this->request->isPartial($component));
    }

    /**
     * @param Outcome $outcome
     * @return Outcome With the errors that have no bag in the one that the request names.
     */
    private function underNamedBag(array $outcome): array
    {
        $bag = $this->request->header('X-Inertia-Error-Bag');
        if ($bag !== '' && ($outcome['errors'] ?? []) !== []) {
            $outcome['bags'][$bag] = ($outcome['bags'][$bag] ?? []) + $outcome['errors'];
            unset($outcome['errors']);
        }
        return $outcome;
    }

    /**
     * @param Outcome $first
     * @param Outcome $second
     * @return Outcome
     */
    private static function join(array $first, array $second): array
    {
        /** @var Outcome */
        return array_filter([
            'flash' => array_merge_recursive($first['flash'] ?? [], $second['flash'] ?? []),
            'errors' => ($second['errors'] ?? []) + ($first['errors'] ?? []),
            'bags' => ($second['bags'] ?? []) + ($first['bags'] ?? []),
            'clearHistory' => isset($first['clearHistory']) || isset($second['clearHistory']),
        ]);
    }
}
