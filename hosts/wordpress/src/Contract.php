<?php

declare(strict_types=1);

namespace LodgerUsers;

/** The parts of a page contract that the pages share. */
final class Contract
{
    /**
     * @param array<string, mixed> $page
     * @param array<string, list<array<string, mixed>>> $regions
     * @return array<string, mixed>
     */
    public static function of(array $page, string $template, array $regions): array
    {
        return [
            'version' => '1',
            'shell' => 'product',
            'page' => $page,
            'layout' => ['template' => $template, 'regions' => $regions],
            'resources' => ['preferences' => ['timezone' => wp_timezone_string()]],
        ];
    }

    /** @return array<string, mixed> */
    public static function notFound(): array
    {
        $message = ['type' => 'empty_state', 'key' => 'not-found', 'data' => [
            'variant' => 'no-results',
            'description' => __('There is no such user or page.', 'lodger-users'),
            'cta' => ['label' => __('Show all users', 'lodger-users'), 'href' => Address::users()],
        ]];
        $page = ['key' => 'not-found', 'title' => __('Not found', 'lodger-users')];
        return self::of($page, 'stack', ['content' => [$message]]);
    }

    /**
     * @param int|string|null $user An id, a row's placeholder, or null for the rows that are selected.
     * @return array<string, mixed>
     */
    public static function signOutAction(int|string|null $user, string $question): array
    {
        $label = __('Sign out', 'lodger-users');
        return [
            'id' => 'sign-out',
            'label' => $label,
            'icon' => 'log-out',
            'target' => ['kind' => 'request', 'method' => 'post', 'endpoint' => Address::change('sign-out', $user)],
            'confirmation' => [
                'title' => $question,
                'message' => __('This ends every session, except the one that you are using now.', 'lodger-users'),
                'confirmLabel' => $label,
                'cancelLabel' => __('Cancel', 'lodger-users'),
                'variant' => 'danger',
            ],
        ];
    }

    public static function signOutQuestion(string $name): string
    {
        /* translators: %s: a user's name. */
        return sprintf(__('Sign out %s?', 'lodger-users'), $name);
    }
}
