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

    /** A file for the browser to save. */
    public static function download(string $fileName, string $content, string $type = 'application/octet-stream'): self
    {
        $name = (string) preg_replace('#[\x00-\x1F\x7F/\\\\]#', '_', $fileName);
        // The plain name is for clients that cannot read the other.
        $plain = preg_replace('/[^\w .()-]/', '_', $name);
        return new self(200, [
            'Content-Type' => preg_match('#^[\w.+-]+/[\x20-\x7E]+$#D', $type) ? $type : 'application/octet-stream',
            'Content-Disposition' => "attachment; filename=\"$plain\"; filename*=UTF-8''" . rawurlencode($name),
        ], $content);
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
