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
    private readonly Outcomes $outcomes;

    public function __construct(
        private readonly Host $host,
        private readonly Address $address,
        private readonly Request $request,
        private readonly ?Submission $submission,
        private readonly Inertia $inertia,
        private readonly Routes $routes,
        private readonly string $path,
    ) {
        $this->outcomes = new Outcomes($host, $request, $submission);
    }

    /**
     * @return Response|array<string, mixed> An answer to send, or the first page for the host to print.
     * @throws Throwable What the checks or the handler throw.
     */
    public function answer(): Response|array
    {
        $method = $this->request->method();
        $url = $this->address->withQuery($this->request->queryString());
        // First, because the build that is running may link to routes that are gone.
        $reload = $method === 'GET' ? $this->inertia->reloadIfOutdated($url) : null;
        if ($reload !== null) {
            return $reload;
        }
        [$route, $params] = $this->routes->find($method, $this->path);
        $needed = $route->capability === Route::ANY_CAPABILITY ? $this->routes->capabilities() : [$route->capability];
        if (array_filter($needed, $this->host->can(...)) === []) {
            throw Refusal::forbidden();
        }
        $earlier = $method === 'GET' ? null : $this->beginChange($method);
        if ($earlier !== null) {
            return $earlier;
        }
        $isBackground = $method === 'GET' && $this->request->isBackground();
        if ($isBackground || $this->submission !== null) {
            $this->host->detachSession(unlock: $isBackground);
        }

        $result = $this->resultOf($route, $this->request->withParams($params));
        return match (true) {
            $result instanceof Response => $this->adopt($result),
            $result instanceof Redirect => $this->redirect($result),
            $method !== 'GET' && $result === null => $this->redirect(Redirect::back()),
            $method === 'GET' && $result instanceof Page => $this->page($result, $url),
            $method === 'GET' && (is_array($result) || $result instanceof Contract) => $this->page(new Page($result), $url),
            default => throw new LogicException(sprintf(
                'The handler of %s %s returned %s. It must return %s.',
                $method,
                $route->pattern,
                get_debug_type($result),
                $method === 'GET' ? 'an array, a Contract or a Page' : 'a Redirect or nothing',
            )),
        };
    }

    /** An answer of the handler's own making. If it redirects, it is held to the rules of a `Redirect`. */
    public function adopt(Response $answer): Response
    {
        $headers = array_change_key_case($answer->headers);
        if (!isset($headers['location']) || !in_array($answer->status, [301, 302, 303], true)) {
            $this->outcomes->keepUnderKey();
            // A repeat would get this failure again, so the browser must take a new key to try once more.
            $isKeptFailure = $this->submission?->isRunning() && $answer->status >= 400;
            $marked = $answer->headers + ['X-Lodger-Reason' => 'answered'];
            return $isKeptFailure ? new Response($answer->status, $marked, $answer->body) : $answer;
        }
        $redirect = $this->redirect(Redirect::to($headers['location']));
        $others = array_diff_key($headers, ['location' => true, 'content-length' => true]);
        return $this->request->isScripted() ? new Response($redirect->status, $redirect->headers + $others) : $answer;
    }

    /** What the handler returns, where errors lead back to their fields. A page has no fields for them. */
    private function resultOf(Route $route, Request $request): mixed
    {
        try {
            return Invalid::unless(($route->handler)($request));
        } catch (Invalid $invalid) {
            return $route->method === 'GET'
                ? throw new Refusal(400, $invalid->getMessage())
                : Redirect::back()->withErrors($invalid->errors);
        }
    }

    /** @return ?Response The answer that this change has had before. */
    private function beginChange(string $method): ?Response
    {
        if (!$this->host->hasValidToken($this->request)) {
            throw new Refusal(403, 'The security token is missing or has expired.', 'csrf_check_failed');
        }
        $this->request->checkBody();
        $this->outcomes->forgetEarlier();
        // Some hosts disable it.
        if (function_exists('ignore_user_abort')) {
            ignore_user_abort(true);
        }
        return $this->submission?->claim("$method $this->path");
    }

    private function redirect(Redirect $redirect): Response
    {
        $url = $redirect->url ?? $this->address->previous($this->request);
        if ($this->address->own($url) !== null) {
            $this->outcomes->keep($redirect);
        } elseif ($redirect->clearsHistory) {
            // No key comes back from a page that is loaded in full.
            $this->host->keep(['clearHistory' => true] + $this->host->take());
        }
        return Inertia::redirect($this->request, $this->address, $url);
    }

    /** @return Response|array<string, mixed> */
    private function page(Page $page, string $url): Response|array
    {
        $object = $this->inertia->page($page, $this->path, $url);
        $outcome = $this->outcomes->take($page->component);
        $object['props'] += ['errors' => $outcome['errors']] + $this->host->tokenProp();
        // Beside the props, where history does not bring it back.
        $object['flash'] = $outcome['flash'];
        $object += $outcome['clearHistory'] ? ['clearHistory' => true] : [];
        return $this->request->isVisit() ? Inertia::visit($object) : $object;
    }
}
