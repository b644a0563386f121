# One pod on a volume.
image: {registry: images.example.com/energy}
standalone: {enabled: true}
