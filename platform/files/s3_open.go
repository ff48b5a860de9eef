package files

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/s3utils"
)

// A download is opened inside a transaction, so storage that hangs must not be waited for long.
const (
	s3AnswerTimeout = 10 * time.Second
	s3Attempts      = 3
)

var (
	regionPattern = regexp.MustCompile(`^[\w-]*$`)
	prefixPattern = regexp.MustCompile(`^(\w[\w.-]*(/|$))*$`)
)

// S3Config says where the bucket is. Nothing in it is taken from the machine or its cloud.
type S3Config struct {
	Endpoint, Bucket, AccessKey, SecretKey string
	// Region and Prefix may be empty.
	Region, Prefix string
}

func badSetting(name, problem string) error { return fmt.Errorf("--s3-%s %s", name, problem) }

func (c S3Config) check() (*url.URL, error) {
	endpoint, err := url.Parse(strings.TrimSuffix(c.Endpoint, "/"))
	switch {
	case err != nil || (endpoint.Scheme != "http" && endpoint.Scheme != "https") || endpoint.Host == "" || endpoint.String() != endpoint.Scheme+"://"+endpoint.Host:
		return nil, badSetting("endpoint", "must be a scheme and a host, such as https://s3.example.org")
	case s3utils.CheckValidBucketName(c.Bucket) != nil:
		return nil, badSetting("bucket", "must be the name of a bucket")
	case c.AccessKey == "":
		return nil, badSetting("access-key", "is needed with --s3-endpoint")
	case c.SecretKey == "":
		return nil, badSetting("secret-key", "is needed with --s3-endpoint")
	case !regionPattern.MatchString(c.Region):
		return nil, badSetting("region", "must be the name of a region, such as eu-central-1")
	case !prefixPattern.MatchString(c.Prefix):
		return nil, badSetting("prefix", "must be a path of plain names, such as steward/uploads")
	}
	return endpoint, nil
}

// OpenS3 checks the settings, and that the bucket can be listed with them. An error names the flag at fault.
func OpenS3(ctx context.Context, config S3Config) (*S3, error) {
	endpoint, err := config.check()
	if err != nil {
		return nil, err
	}
	isSecure := endpoint.Scheme == "https"
	transport, err := minio.DefaultTransport(isSecure)
	if err != nil {
		return nil, err
	}
	transport.ResponseHeaderTimeout = s3AnswerTimeout
	client, err := minio.New(endpoint.Host, &minio.Options{
		Creds: credentials.NewStaticV4(config.AccessKey, config.SecretKey, ""), Secure: isSecure, Transport: transport,
		Region: cmp.Or(config.Region, s3utils.GetRegionFromURL(*endpoint), "us-east-1"), MaxRetries: s3Attempts,
	})
	if err != nil {
		return nil, badSetting("endpoint", "cannot be used: "+err.Error())
	}
	s := &S3{client: minio.Core{Client: client}, bucket: config.Bucket}
	if config.Prefix != "" {
		s.prefix = strings.TrimSuffix(config.Prefix, "/") + "/"
	}
	if err := s.reach(ctx); err != nil {
		return nil, blame(err)
	}
	return s, nil
}

// reach lists, because the answer to a HEAD has no body to say what was wrong.
func (s *S3) reach(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, s3AnswerTimeout)
	defer cancel()
	for object := range s.client.ListObjectsIter(ctx, s.bucket, minio.ListObjectsOptions{Prefix: s.prefix, Recursive: true, MaxKeys: 1}) {
		return object.Err
	}
	return ctx.Err()
}

func blame(err error) error {
	switch minio.ToErrorResponse(err).Code {
	case "NoSuchBucket":
		return badSetting("bucket", "names a bucket that does not exist")
	case "InvalidAccessKeyId":
		return badSetting("access-key", "is not known to the storage")
	case "SignatureDoesNotMatch":
		return badSetting("secret-key", "does not go with the access key")
	case "AccessDenied":
		return badSetting("access-key", "may not list the bucket")
	case "AuthorizationHeaderMalformed", "InvalidRegion", "PermanentRedirect":
		return badSetting("region", "is not the bucket's: "+err.Error())
	}
	return badSetting("endpoint", "does not answer as S3 storage: "+err.Error())
}
