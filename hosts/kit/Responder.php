<?php

declare(strict_types=1);

namespace Lodger;

use LogicException;
use Throwable;

/**
 * Takes one request through the checks to its handler, and the handler's result to an answer.
 *
 * @internal
 */
final class Responder
{
    private readonly Inertia $inertia;

    /** @param array<string, mixed> $shared */
    public function __construct(
        private readonly Host $host,
        private readonly Address $address,
        private readonly Request $request,
        private readonly array $shared,
        string $version,
    ) {
        $this->inertia = new Inertia($request, $version);
    }

    /**
     * @return Response|array<string, mixed> An answer to send, or the first page for the host to print.
     * @throws Throwable On a full load, for the host's own error page.
     */
    public function answer(Routes $routes, string $path): Response|array
    {
        if (!$this->request->isVisit() && !str_contains($this->request->header('Accept'), 'json')) {
            return $this->run($routes, $path);
        }
        ob_start();
        try {
            return $this->run($routes, $path);
        } catch (Throwable $error) {
            $refusal = $error instanceof Refusal ? $error : $this->host->explain($error);
            return Response::json(['message' => $refusal->getMessage(), 'error' => $refusal->reason], $refusal->status);
        } finally {
            // A warning on display would break the JSON.
            $stray = trim((string) ob_get_clean());
            if ($stray !== '') {
                error_log("Lodger left this output out of its answer to $path: $stray");
            }
        }
    }

    /** @return Response|array<string, mixed> */
    private function run(Routes $routes, string $path): Response|array
    {
        $method = $this->request->method();
        $url = $this->address->withQuery($this->request->queryString());
        // First, because the build that is running may link to routes that are gone.
        $reload = $method === 'GET' ? $this->inertia->reloadIfOutdated($url) : null;
        if ($reload !== null) {
            return $reload;
        }
        [$route, $params] = $routes->find($method, $path);
        if (!$this->host->can($route->capability)) {
            throw Refusal::forbidden();
        }
        if ($method !== 'GET' && !$this->host->hasValidToken($this->request)) {
            throw new Refusal(403, 'The security token is missing or has expired.', 'csrf_check_failed');
        }

        $result = ($route->handler)($this->request->withParams($params));
        return match (true) {
            $result instanceof Response => $result,
            $result instanceof Redirect => $this->redirect($result),
            $method !== 'GET' && $result === null => $this->redirect(Redirect::back()),
            $method === 'GET' && $result instanceof Page => $this->page($result, $path, $url),
            $method === 'GET' && is_array($result) => $this->page(new Page($result), $path, $url),
            default => throw new LogicException(sprintf(
                'The handler of %s %s returned %s. It must return %s.',
                $method,
                $route->pattern,
                get_debug_type($result),
                $method === 'GET' ? 'an array or a Page' : 'a Redirect or nothing',
            )),
        };
    }

    private function redirect(Redirect $redirect): Response
    {
        $url = $redirect->url === null ? $this->previousUrl() : $this->address->own($redirect->url);
        if ($url === null) {
            return $this->request->isVisit() ? Inertia::loadInFull($redirect->url) : Inertia::seeOther($redirect->url);
        }
        $bag = $this->request->header('X-Inertia-Error-Bag');
        $errors = $bag === '' || $redirect->errors === [] ? $redirect->errors : [$bag => $redirect->errors];
        if ($redirect->flash !== [] || $errors !== []) {
            $this->host->keep(['flash' => $redirect->flash, 'errors' => $this->plain($errors)]);
        }
        return Inertia::seeOther($url);
    }

    private function previousUrl(): string
    {
        return $this->address->own($this->request->header('X-Lodger-Page'))
            ?? $this->address->own($this->request->header('Referer'))
            ?? $this->address->of('');
    }

    /** @return Response|array<string, mixed> */
    private function page(Page $page, string $path, string $url): Response|array
    {
        $object = $this->inertia->page($page->component, $page->props($path) + $this->shared, $url);
        // A prefetched page may never be shown.
        $outcome = $this->request->header('Purpose') === 'prefetch' ? [] : $this->host->take();
        $always = ['errors' => (object) ($outcome['errors'] ?? [])] + $this->host->tokenProp();
        $object['props'] = $this->plain($object['props']) + $always;
        // Beside the props, where history does not bring it back.
        $object['flash'] = (object) ($outcome['flash'] ?? []);
        return $this->request->isVisit() ? Inertia::visit($object) : $object;
    }

    private function plain(mixed $value): mixed
    {
        if (is_array($value)) {
            return array_map($this->plain(...), $value);
        }
        return is_object($value) ? $this->host->plain($value) : $value;
    }
}
