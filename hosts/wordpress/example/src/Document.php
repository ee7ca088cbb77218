<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use DateTimeImmutable;
use Lodger_Plugin\Lodger\Redirect;
use Lodger_Plugin\Lodger\Refusal;
use Lodger_Plugin\Lodger\Request;
use Lodger_Plugin\Lodger\Response;
use Lodger_Plugin\Lodger\WordPress\App;
use WP_Post;

/** The changes behind a document_bar, in WordPress's own terms. The draft of a public post is its autosave. */
final class Document
{
    public const CHANGES = ['save', 'publish', 'unpublish', 'discard', 'duplicate', 'restore', 'release'];

    private const PUBLIC = ['publish', 'private', 'future'];

    public function __construct(private readonly App $app)
    {
    }

    public static function isPublic(WP_Post $post): bool
    {
        return in_array($post->post_status, self::PUBLIC, true);
    }

    public static function draft(WP_Post $post): ?WP_Post
    {
        if (!self::isPublic($post)) {
            return $post;
        }
        $autosave = wp_get_post_autosave($post->ID);
        return $autosave && $autosave->post_modified_gmt >= $post->post_modified_gmt ? $autosave : null;
    }

    /** Changes whenever the newest text does. */
    public static function fingerprint(WP_Post $post): string
    {
        $newest = self::draft($post) ?? $post;
        return md5("$newest->post_title\n$newest->post_content");
    }

    public static function revision(WP_Post $post): string
    {
        return md5(self::fingerprint($post) . "$post->post_status $post->post_date_gmt $post->post_content");
    }

    /** @param value-of<self::CHANGES> $change */
    public function change(string $change, Request $request): Redirect
    {
        $post = Posts::find($request->param('id'), 'edit_post');
        if ($request->text('revision') !== self::revision($post)) {
            $stale = __('Someone else has changed this post. Save again to replace their version.', 'lodger-plugin');
            return Redirect::back()->withErrors(['revision' => $stale]);
        }
        $date = $request->text('publishAt') ? date_create_immutable($request->text('publishAt'), wp_timezone()) : null;
        // WordPress publishes at once whatever is due within a minute.
        if ($date === false || ($date && $date->getTimestamp() < time() + MINUTE_IN_SECONDS)) {
            return Redirect::back()->withErrors(['publishAt' => __('Choose a time in the future.', 'lodger-plugin')]);
        }

        $newest = self::draft($post) ?? $post;
        if ($change === 'duplicate') {
            return Redirect::to($this->url(self::copy($newest)));
        }
        match ($change) {
            'save' => self::saveDraft($post, $request->text('title'), $request->text('content')),
            'restore' => self::restore($post, (int) $request->integer('versionId')),
            'discard' => $newest === $post || wp_delete_post_revision($newest->ID),
            'unpublish' => self::setStatus($post, 'draft'),
            'publish', 'release' => self::publish($post, $date),
        };
        return Redirect::to($this->url($post->ID));
    }

    /** WordPress's edit lock has one holder, so only those who come later see someone else. */
    public function presence(Request $request): Response
    {
        $post = Posts::find($request->param('id'), 'edit_post');
        $holder = get_userdata((int) wp_check_post_lock($post->ID));
        if (!$holder) {
            wp_set_post_lock($post->ID);
        }
        return Response::json(['users' => $holder ? [['name' => Posts::text($holder->display_name)]] : []]);
    }

    public function url(int $id, string $view = ''): string
    {
        return $this->app->url("/content/$id", array_filter(['view' => $view]));
    }

    /** With a date, it is scheduled. */
    public static function publish(WP_Post $post, ?DateTimeImmutable $date = null): void
    {
        if (!current_user_can('publish_post', $post->ID)) {
            throw Refusal::forbidden(__('You may not publish this post.', 'lodger-plugin'));
        }
        if (!$date && in_array($post->post_status, ['publish', 'private'], true)) {
            self::setStatus($post, $post->post_status);
            return;
        }
        $local = ($date ?? current_datetime())->format('Y-m-d H:i:s');
        $dates = ['post_date' => $local, 'post_date_gmt' => get_gmt_from_date($local), 'edit_date' => true];
        self::setStatus($post, $date ? 'future' : 'publish', $dates);
    }

    /** A new draft with the same text. */
    public static function copy(WP_Post $post): int
    {
        return self::checked(wp_insert_post(wp_slash(self::textOf($post)), true));
    }

    private static function saveDraft(WP_Post $post, string $title, string $content): void
    {
        $text = ['post_title' => $title, 'post_content' => $content];
        $before = self::draft($post);
        if ($before === $post) {
            self::checked(wp_update_post(wp_slash(['ID' => $post->ID] + $text), true));
        } else {
            $id = self::checked(wp_create_post_autosave(wp_slash(['post_ID' => $post->ID, 'post_type' => 'post'] + $text)));
            // Each user has an autosave, and this one replaces the one that its author saw.
            if ($before && $before->ID !== $id) {
                wp_delete_post_revision($before->ID);
            }
        }
        Translations::markAsCurrent($post);
    }

    private static function restore(WP_Post $post, int $id): void
    {
        $earlier = wp_get_post_revisions($post->ID)[$id] ?? throw Refusal::notFound();
        self::saveDraft($post, $earlier->post_title, $earlier->post_content);
    }

    /**
     * The draft's text becomes the post's.
     *
     * @param array<string, mixed> $more
     */
    private static function setStatus(WP_Post $post, string $status, array $more = []): void
    {
        $draft = self::draft($post) ?? $post;
        $fields = ['ID' => $post->ID, 'post_status' => $status] + $more + self::textOf($draft);
        self::checked(wp_update_post(wp_slash($fields), true));
        if ($draft !== $post) {
            wp_delete_post_revision($draft->ID);
        }
    }

    /** @return array{post_title: string, post_content: string} */
    private static function textOf(WP_Post $post): array
    {
        return ['post_title' => $post->post_title, 'post_content' => $post->post_content];
    }

    private static function checked(mixed $result): int
    {
        return is_wp_error($result) ? throw new Refusal(422, Posts::text($result->get_error_message())) : (int) $result;
    }
}
