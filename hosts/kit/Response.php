<?php

declare(strict_types=1);

namespace Lodger;

/** An answer that is no page. Handlers return `Response::json()` to a search or an inspector. */
final class Response
{
    /** @internal */
    public const JSON = ['Content-Type' => 'application/json; charset=utf-8'];

    /** @param array<string, string> $headers */
    public function __construct(
        public readonly int $status,
        public readonly array $headers = [],
        public readonly string $body = '',
    ) {
    }

    /** @param array<string, string> $headers */
    public static function json(mixed $data, int $status = 200, array $headers = []): self
    {
        return new self($status, $headers + self::JSON, Json::write(Json::plain($data)));
    }

    /**
     * @internal
     * @param array<string, string> $headers
     */
    public static function refusal(Refusal $refusal, array $headers = []): self
    {
        return self::json(['message' => $refusal->getMessage(), 'error' => $refusal->reason], $refusal->status, $headers);
    }

    /** @internal */
    public function send(): never
    {
        $this->emit();
        exit;
    }

    /** @internal */
    public function emit(): void
    {
        $always = ['Cache-Control' => 'no-store', 'Vary' => 'X-Inertia', 'X-Content-Type-Options' => 'nosniff'];
        // The last of a name counts, whatever its case.
        foreach (array_replace($always, $this->headers) as $name => $value) {
            header("$name: $value", true, $this->status);
        }
        echo $this->body;
    }
}
