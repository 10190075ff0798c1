/**
 * The bridge between the playground's page and the libraries. TeaVM compiles it to JavaScript, and the page's worker
 * calls {@link dev.orifmt.playground.Bridge#answer} with each request. Every JDK class that is reached from here adds to
 * the page's size.
 */
package dev.orifmt.playground;
