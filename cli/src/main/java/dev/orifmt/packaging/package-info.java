/**
 * Programs that help to package orifmt, and are no part of its commands. They write the man page and the shell completion,
 * and give the launcher a training run for the JVM's class data.
 */
package dev.orifmt.packaging;
