<?php

declare(strict_types=1);

namespace Lodger;

/** A file from a form. It is deleted when the request ends. `$name` and `$type` are the browser's word. */
final class Upload
{
    /** @param int $error `UPLOAD_ERR_OK`, or why `$path` holds no file. */
    public function __construct(
        public readonly string $name,
        public readonly string $type,
        public readonly string $path,
        public readonly int $size,
        public readonly int $error,
    ) {
    }
}
