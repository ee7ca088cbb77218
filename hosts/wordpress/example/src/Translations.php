<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Redirect;
use Lodger_Plugin\Lodger\Refusal;
use Lodger_Plugin\Lodger\Request;
use WP_Post;

/** A post's language versions. A translation names its source and its language in post meta. */
final class Translations
{
    public const CHANGES = ['create', 'link', 'unlink', 'delete', 'publishAll'];

    /** The first is the source's. */
    public const LANGUAGES = ['en', 'pt-BR', 'ar'];

    public const SOURCE = '_lodger_plugin_source';
    private const LANGUAGE = '_lodger_plugin_language';
    private const BASED_ON = '_lodger_plugin_based_on';

    public function __construct(private readonly Document $document)
    {
    }

    public static function source(WP_Post $post): WP_Post
    {
        $id = (int) get_post_meta($post->ID, self::SOURCE, true);
        return ($id > 0 ? get_post($id) : null) ?? $post;
    }

    /** @return array<string, WP_Post> By language. */
    public static function group(WP_Post $post): array
    {
        $source = self::source($post);
        $group = [self::LANGUAGES[0] => $source];
        $query = ['meta_key' => self::SOURCE, 'meta_value' => $source->ID, 'post_status' => 'any', 'numberposts' => -1];
        foreach (get_posts($query) as $translation) {
            $group[(string) get_post_meta($translation->ID, self::LANGUAGE, true)] = $translation;
        }
        return $group;
    }

    /** It is outdated again once the source's text changes. */
    public static function markAsCurrent(WP_Post $post): void
    {
        if (self::source($post) !== $post) {
            update_post_meta($post->ID, self::BASED_ON, Document::fingerprint(self::source($post)));
        }
    }

    /** @return list<array<string, mixed>> */
    public function versions(WP_Post $post): array
    {
        $group = self::group($post);
        $source = reset($group);
        return array_map(function (string $language) use ($group, $source): array {
            $version = $group[$language] ?? null;
            $state = match (true) {
                $version === null => 'missing',
                $version !== $source && $version->{self::BASED_ON} !== Document::fingerprint($source) => 'outdated',
                $version->post_status === 'future' || Document::draft($version) !== null => 'draft',
                default => 'published',
            };
            $isOpen = $version && current_user_can('edit_post', $version->ID);
            $link = $isOpen ? ['title' => Posts::title($version), 'href' => $this->document->url($version->ID)] : [];
            return ['language' => $language, 'state' => $state, 'id' => $version?->ID] + $link;
        }, self::LANGUAGES);
    }

    /** @param value-of<self::CHANGES> $change */
    public function change(string $change, Request $request): Redirect
    {
        $post = Posts::find($request->param('id'), 'edit_post');
        $source = Posts::find((string) self::source($post)->ID, 'edit_post');
        $group = self::group($post);
        $language = $request->text('language');
        if ($change === 'publishAll') {
            $this->publishAll($group);
            return Redirect::back();
        }
        $isAdding = in_array($change, ['create', 'link'], true);
        if (!in_array($language, array_slice(self::LANGUAGES, 1), true) || isset($group[$language]) === $isAdding) {
            throw new Refusal(409, __('The languages of this post have changed. Reload the page.', 'lodger-plugin'));
        }
        if ($isAdding) {
            return $this->add($source, $language, $change === 'link' ? $request->text('id') : null);
        }

        $id = Posts::find((string) $group[$language]->ID, $change === 'delete' ? 'delete_post' : 'edit_post')->ID;
        $change === 'delete' ? wp_trash_post($id) : delete_post_meta($id, self::SOURCE);
        return Redirect::to($this->document->url($id === $post->ID ? $source->ID : $post->ID));
    }

    private function add(WP_Post $source, string $language, ?string $existingId): Redirect
    {
        // A copy has no slug of its own yet, which is the one field that is excluded.
        $post = Posts::find($existingId ?? (string) Document::copy(Document::draft($source) ?? $source), 'edit_post');
        if ($post->ID === $source->ID || count(self::group($post)) > 1) {
            return Redirect::back()->withErrors(['id' => __('This post has languages of its own.', 'lodger-plugin')]);
        }
        update_post_meta($post->ID, self::SOURCE, $source->ID);
        update_post_meta($post->ID, self::LANGUAGE, $language);
        self::markAsCurrent($post);
        return $existingId === null ? Redirect::to($this->document->url($post->ID)) : Redirect::back();
    }

    /** @param array<string, WP_Post> $group */
    private function publishAll(array $group): void
    {
        // All are checked first, so that none goes out alone.
        foreach ($group as $version) {
            Posts::find((string) $version->ID, 'publish_post');
            Posts::find((string) $version->ID, 'edit_post');
        }
        array_map(Document::publish(...), $group);
    }
}
