<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Refusal;
use WP_Post;

/** What the pages need to know about a post. */
final class Posts
{
    private const APPEARANCES = ['publish' => 'success', 'pending' => 'warning', 'future' => 'info', 'trash' => 'danger'];

    /** A route's capability is about posts in general, so each post is checked here as well. */
    public static function find(string $id, string $capability): WP_Post
    {
        $post = (int) $id > 0 && ctype_digit($id) ? get_post((int) $id) : null;
        if ($post?->post_type !== 'post') {
            throw Refusal::notFound(__('There is no such post.', 'lodger-plugin'));
        }
        return current_user_can($capability, $post->ID)
            ? $post
            : throw Refusal::forbidden(__('You may not change this post.', 'lodger-plugin'));
    }

    public static function title(WP_Post $post): string
    {
        return Parts::text($post->post_title) ?: __('(no title)', 'lodger-plugin');
    }

    public static function author(WP_Post $post): string
    {
        return Parts::text((string) get_the_author_meta('display_name', (int) $post->post_author));
    }

    /**
     * @param list<string> $statuses
     * @return array<string, string> WordPress's own name for each.
     */
    public static function statusNames(array $statuses): array
    {
        $name = static fn (string $status): string => get_post_status_object($status)?->label ?: $status;
        return array_combine($statuses, array_map($name, $statuses));
    }

    /** @return array{label: string, appearance: string} */
    public static function status(WP_Post $post): array
    {
        return [
            'label' => current(self::statusNames([$post->post_status])),
            'appearance' => self::APPEARANCES[$post->post_status] ?? 'neutral',
        ];
    }
}
