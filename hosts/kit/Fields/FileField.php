<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Closure;
use Lodger\Body;
use Lodger\Current;
use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Upload;
use Lodger\Value;

/** A file, or with `multiple()` a list of them. A new one is an `Upload`, and a stored one stays as it was given. */
final class FileField extends Field
{
    /** @var list<string> */
    private array $accepted = [];

    private ?int $maxFiles = null;
    private int $maxSize = 10 * 1024 ** 2;

    /** @var array<int, array{name: string, size: ?int, url: ?string}|null> By id. */
    private array $known = [];

    /** The kinds that it takes, such as `.pdf`, `image/png` or `image/*`. The content must agree with the name. */
    public function accept(string ...$kinds): self
    {
        $this->accepted = array_values(array_filter(explode(',', str_replace(' ', '', strtolower(implode(',', $kinds))))));
        return $this->set('accept', implode(',', $this->accepted));
    }

    /** The size of the largest file, in bytes. It is 10 MiB by default, and never more than PHP takes. */
    public function maxSize(int $bytes): self
    {
        $this->maxSize = $bytes;
        return $this;
    }

    /** It holds up to this many, which are added and removed one by one. */
    public function multiple(int $max = 10): self
    {
        $this->maxFiles = $max;
        return $this->set('multiple', true)->set('append', true)->set('maxFiles', $max);
    }

    public function read(mixed $sent, mixed $stored, Context $context): mixed
    {
        $before = $this->listOf($stored);
        $names = array_map(fn (mixed $file): string => self::nameOf($this->describeOne($file, $context)), $before);
        $entries = $this->maxFiles === null ? $this->listOf($sent) : self::itemsOf($sent);
        // PHP keeps a form's files apart from its other fields.
        ksort($entries);
        $files = [];
        foreach ($entries as $entry) {
            // The browser can only keep a file that is here already.
            $place = $entry instanceof Upload ? null : array_search(self::nameOf($entry), $names, true);
            $files[] = match (true) {
                $entry instanceof Upload => $this->checked($entry),
                is_int($place) => $before[$place],
                default => throw Invalid::value('kit.check.file.unknown'),
            };
        }
        return count($files) > ($this->maxFiles ?? 1)
            ? throw Invalid::value('form.check.max_tags', ['limit' => $this->maxFiles ?? 1])
            : $this->shaped($files);
    }

    public function fromStored(mixed $stored): mixed
    {
        $files = $this->maxFiles === null ? $this->listOf($stored) : array_values(Value::decoded($stored));
        $toId = static fn (mixed $file): mixed => is_string($file) && ctype_digit($file) ? (int) $file : $file;
        return $this->shaped(array_values(array_filter(array_map($toId, $files))));
    }

    public function toWire(mixed $value, Context $context): mixed
    {
        $this->preload([$value]);
        return $this->shaped(array_map(fn (mixed $file): mixed => $this->describeOne($file, $context), $this->listOf($value)));
    }

    public function mapFiles(mixed $value, Closure $replace): mixed
    {
        $each = static fn (mixed $file): mixed => is_int($file) || $file instanceof Upload ? $replace($file) : $file;
        return $this->shaped(array_map($each, $this->listOf($value)));
    }

    public function preload(array $values): void
    {
        $ids = array_filter(array_merge(...array_map($this->listOf(...), $values)), is_int(...));
        $missing = array_values(array_diff($ids, array_keys($this->known)));
        if ($missing !== []) {
            $this->known += Current::storage()->files()->describe($missing) + array_fill_keys($missing, null);
        }
    }

    protected function propsFor(Context $context, array $shown): array
    {
        return $this->props + ['maxSize' => $this->limit()];
    }

    protected function hasColumn(): bool
    {
        return false;
    }

    protected function lacks(): array
    {
        return ['searchable', ...self::STRUCTURED];
    }

    private function checked(Upload $upload): Upload
    {
        $isTooLarge = in_array($upload->error, [UPLOAD_ERR_INI_SIZE, UPLOAD_ERR_FORM_SIZE], true) || $upload->size > $this->limit();
        $about = ['name' => Value::isText($upload->name) ? $upload->name : '?', 'size' => self::sizeText($this->limit())];
        return match (true) {
            $isTooLarge => throw Invalid::value('form.check.file.size', $about),
            $upload->error !== UPLOAD_ERR_OK => throw Invalid::value('kit.check.file.failed', $about),
            !Value::isText($upload->name) || !FileKinds::accepts($this->accepted, $upload)
                => throw Invalid::value('form.check.file.type', $about),
            default => $upload,
        };
    }

    private function limit(): int
    {
        return min($this->maxSize, Body::limit('upload_max_filesize'));
    }

    private function describeOne(mixed $file, Context $context): mixed
    {
        if (!is_int($file)) {
            return $file instanceof Upload ? $file->name : $file;
        }
        $this->preload([$this->shaped([$file])]);
        $known = $this->known[$file] ?? ['name' => "#$file", 'size' => null, 'url' => ''];
        return ['id' => $file, 'url' => $known['url'] ?? ($context->fileUrl === null ? '' : ($context->fileUrl)($file))] + $known;
    }

    /** @return list<mixed> */
    private function listOf(mixed $value): array
    {
        return Value::isBlank($value) ? [] : ($this->maxFiles !== null && is_array($value) ? array_values($value) : [$value]);
    }

    /** @param list<mixed> $files */
    private function shaped(array $files): mixed
    {
        return $this->maxFiles === null ? $files[0] ?? null : $files;
    }

    private static function nameOf(mixed $described): string
    {
        return Value::text(is_array($described) ? $described['id'] ?? $described['url'] ?? null : $described);
    }

    private static function sizeText(int $bytes): string
    {
        return $bytes >= 1024 ** 2 ? round($bytes / 1024 ** 2, 1) . ' MB' : round($bytes / 1024, 1) . ' kB';
    }
}
