<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A form in a panel, which a row action opens. */
final class EditablePanel implements JsonSerializable
{
    use Builder;

    /** A form in a panel, which a row action opens. */
    public static function make(string|int|Stringable|null $endpoint = null): self
    {
        return (new self())->endpoint($endpoint);
    }

    /** Answers with a `PanelForm` as JSON. `{id}` is filled from the row. */
    public function endpoint(string|int|Stringable|null $endpoint): static
    {
        return $this->withOption('endpoint', $endpoint);
    }

    /**
     * The form itself, in place of an endpoint. It starts from the row’s fields.
     *
     * @param PanelForm|array<mixed>|null $descriptor
     */
    public function descriptor(PanelForm|array|null $descriptor): static
    {
        return $this->withOption('descriptor', $descriptor);
    }

    /** Where the form is sent. The default is the endpoint. */
    public function submitEndpoint(string|int|Stringable|null $submitEndpoint): static
    {
        return $this->withOption('submitEndpoint', $submitEndpoint);
    }

    /**
     * How it is sent. The default is `post`.
     *
     * @param 'post'|'put'|'patch'|null $submitMethod
     */
    public function submitMethod(?string $submitMethod): static
    {
        return $this->withOption('submitMethod', Words::check($submitMethod, 'EditablePanel::submitMethod()', 'post put patch'));
    }

    /** Its width in px. The default is 440. */
    public function width(int|float|null $width): static
    {
        return $this->withOption('width', $width);
    }
}
