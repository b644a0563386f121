apiVersion: v2
name: dervish
description: Sizes and runs on-site energy systems, from REopt requests and meter feeds
type: application
version: 0.1.0
appVersion: 0.1.0-SNAPSHOT
kubeVersion: ">=1.27.0-0"
